"""Fine-tuning and unlearning."""
