SELECT DISTINCT tier FROM wanted_raters
