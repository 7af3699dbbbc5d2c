# How a location names grid lines and storeys. Each entry is a regular expression for a whole word,
# in any case. The lists are this project's own, from the usage of registers.
axis: ['ос(?:ь|и|і|ей|ям|ях|ями|ью)', 'вісь', 'віссю', 'віс[іяе]\w*', '[вму]/о', 'в\.о', 'ряд\w{0,3}', 'лінії', 'линии',
       'grid ?lines?', 'grids?', 'g/?l', 'lines?', 'ax[ie]s', 'rows?']
# These are followed by a range of grid lines, and never by a single one.
stretch: ['фасад\w*', 'прол[её]т\w*', 'прольот\w*', 'проліт', 'elevation', 'fa[cç]ade', 'span']
# After these, B2 is a crossing of the grid and not a member's mark.
crossing: ['at', 'near', 'columns?', 'cols?', 'pads?', 'piers?', 'bay']
between: ['між', 'между', 'between']
conjunction: ['і', 'й', 'та', 'и', 'and', '&']
up_to: ['to', 'до', 'по']
# What follows is a level, not a grid line.
level: ['[оа]тм\w*', 'відм\w*', 'позн\w*', 'el', 'elev']
unit: ['мм', 'см', 'м', 'mm', 'cm', 'm', 'шт', 'ярус\w*']
storey: ['пов', 'поверх(?:[ауиі]|ів|ом|ах|ами)?', 'поверсі', 'эт', 'этаж\w*', 'floors?', 'store?ys?', 'levels?', 'lvl']
basement: ['підвал\w*', 'подвал\w*', 'техпідпілл\w*', 'техподполь\w*', 'цокольн\w+ (?:пов|эт)\w*', 'basement', 'cellar']
ground: ['ground (?:floor|level|storey)']
roof: ['дах[уіа]?', 'покрівл\w+', 'покритт\w+', 'горищ\w+', 'крыш\w+', 'кровл\w+', 'покрыти\w+', 'черда[кч]\w*', 'roof', 'attic', 'loft']
# From the first upwards.
ordinals: ['перш\w+|перв\w+|first', 'друг(?:ий|ого|ому|им)|втор\w+|second', 'трет\w+|third', 'четв[её]рт\w+|fourth',
           "п.ят\\w+|пят\\w+|fifth", 'шост\w+|шест\w+|sixth', 'сьом\w+|седьм\w+|seventh', 'восьм\w+|eighth',
           "дев.?ят\\w+|ninth", 'десят\w+|tenth']
