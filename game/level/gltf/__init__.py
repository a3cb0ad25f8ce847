"""Reading and writing glTF 2.0. Files come from strangers, so every field is checked before it is used."""
