"""What the stages share about models: their files, loading and prompting."""
