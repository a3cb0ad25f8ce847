"""The Elsewall add-on, and the kit with which scripts build chambers."""
