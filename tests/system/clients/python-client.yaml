content_type_overrides:
  application/pdf: application/octet-stream
post_hooks: []
