description: pc2010 with exchange-gdsmfb
extends: pc2010
plugins: [bin]
terms:
  exchange-iit: off
  exchange-gdsmfb: {}
