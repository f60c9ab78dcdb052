"""From a configuration to a folder: plan, render, check links, write."""
