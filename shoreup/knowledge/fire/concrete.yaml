# Heat flow in solid normal-weight concrete, in °C, W, J, kg and m. The Eurocodes' figures are
# second-hand. Tables are [°C, value], interpolated linearly.
start: 20
# EN 1992-1-2 3.3.3, upper limit: a polynomial in T/100. Taking it at the peak so far is our own.
conductivity: [2, -0.2451, 0.0107]
# EN 1992-1-2 3.3.2, at 1.5 % moisture.
specific_heat: [[20, 900], [100, 900], [100.001, 1470], [115, 1470], [200, 1000], [400, 1100]]
# Our own figure, and the shares of it by EN 1992-1-2 3.3.2.
density: 2300
density_share: [[115, 1], [200, 0.98], [400, 0.95], [1200, 0.88]]
# EN 1991-1-2 and EN 1992-1-2. The back's figure includes radiation.
convection: 25
emissivity: 0.7
back_loss: 9
# [minutes of fire, °C an hour]: EN 1991-1-2 formula A.11. Its use on the standard curve is our own.
cooling: [[30, 625], [120, 250]]
# SP 329 9.3: concrete that passed this is discarded.
ruined_above: 500
