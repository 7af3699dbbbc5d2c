"""Many buildings on one page and in one workbook, the most urgent first."""
