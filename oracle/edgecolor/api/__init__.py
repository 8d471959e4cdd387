"""What `import edgecolor` offers. Import these names from `edgecolor` itself."""

__all__: list[str] = []
