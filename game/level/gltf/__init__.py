"""Reading and writing glTF 2.0. Files are untrusted, so every field is checked before it is used."""
