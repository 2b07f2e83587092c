{#- Left empty, so that none is written: it would need the address of the site, which can be anywhere. -#}
