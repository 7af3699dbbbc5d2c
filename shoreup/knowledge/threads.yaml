# Metric threads for the ends of tie rods, in mm.
diameters: [12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48]
