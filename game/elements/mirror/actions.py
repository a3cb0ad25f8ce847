REDIRECTS = {"mirror": "sunlight"}
