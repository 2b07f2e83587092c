"""The drawings and plots of the calculators, as SVG."""
