"""From a folder of books to a prompt set."""
