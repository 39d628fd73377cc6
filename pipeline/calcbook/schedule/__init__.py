"""Files in, validated tables in kgf and cm out."""
