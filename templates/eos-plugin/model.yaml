description: pc2010 with new-term
extends: pc2010
plugins: [bin]
terms:
  new-term: {}
