"""Steel members and their connections, by AISC 360."""
