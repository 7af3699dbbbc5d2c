"""Internal: nothing under `shoreup.engine` is a public interface."""
