"""The menus, one kind of screen a file. They draw and take input; the application says what they do."""
