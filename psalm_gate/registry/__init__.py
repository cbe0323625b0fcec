"""MLflow: resolve, download, log and promote."""
