"""What every figure is drawn with: a canvas, axes, curves and labels."""
