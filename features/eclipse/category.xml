<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.plectic.feature" version="0.0.0">
    <category name="plectic"/>
  </feature>
  <category-def name="plectic" label="Plectic"/>
</site>
