# The generator copies this file into its build folder and adds the menu and the footer.
site_name: Lastannahmen
use_directory_urls: false
strict: true

theme:
  name: material
  custom_dir: generator/theme
  font: false
  favicon: assets/images/logo.svg

# The site has its own search and menu, so Material's search plugin and script stay out.
plugins: []
nav:
  - index.md
exclude_docs: |
  /assets/javascripts/
  /assets/stylesheets/
  /assets/images/favicon.png

validation:
  nav:
    omitted_files: ignore
  links:
    anchors: warn

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - md_in_html
  - pymdownx.details

# For `mkdocs serve` and `mkdocs build` in a checkout.
hooks:
  - generator/mkdocs_hook.py
watch:
  - docs
  - calc
  - generator
  - norm_tables
