# yaml-language-server: $schema=profile.schema.json
version: 1
description: The loopback train with one radio connection at a time
extends: loopback

vehicle:
  mobiles: 1
