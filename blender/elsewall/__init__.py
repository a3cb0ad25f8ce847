"""The Elsewall add-on, and the kit with which scripts build chambers."""


def register() -> None:
    from . import ui  # Scripts that only build with the kit have no use for it.

    ui.register()


def unregister() -> None:
    from . import ui

    ui.unregister()
