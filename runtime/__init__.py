"""All hand-written C that ships. It is a package only so that it is installed."""
