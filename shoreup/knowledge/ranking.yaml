# How the methods that meet one need are put in order. An earlier criterion outweighs a later one.
#   preferred    named under `prefers` by more of the rules that fired
#   calculated   shoreup can size it, and so confirm that it works
#   effort       less labour and disruption, by the catalogue's figure (after NIISK 5.4)
# What is still level keeps the order of the catalogue.
criteria: [preferred, calculated, effort]
