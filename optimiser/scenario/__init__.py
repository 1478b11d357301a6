"""Files in: scenarios and panel lists, validated once."""
