## Words on charts and maps.

chart-mask-title = Off-axis density against the mask
chart-off-axis-angle = Angle off the main-lobe axis
chart-mask = Annex 2 mask
chart-agreed-mask = Coordination mask
chart-station = Station
chart-shifted = Mispointed by { $deg }° (advice)
chart-under-at = { $db } dB under at { $deg }°
chart-over-at = { $db } dB over at { $deg }°
chart-no-level = { $deg }°: no level is given.
chart-level-at = { $deg }°: { $curve }, { $level }
chart-against-mask = { $reading }; mask { $limit }; margin { $margin } dB
chart-cut = Cut
chart-angle-deg = Angle (°)
chart-margin-db = Margin (dB)
chart-level-in = Level ({ $unit })
chart-mask-in = Mask ({ $unit })

chart-horizon-title = Horizon levels against elevation
chart-horizon-units = dBW and dBW/MHz
chart-elevation = Elevation
chart-elevation-deg = Elevation (°)
chart-limit = Limit
chart-limit-of = Limit { $level }
chart-now-at = Now { $deg }°
chart-horizon-at = { $deg }°: { $eirp } and { $density }

chart-zone = { $km } km from a concerned coast
chart-restricted = Restricted area
chart-restricted-for-some = Restricted for some beams
chart-concerned-in-range = Concerned and in range
chart-other-coast = Other coast
chart-agreement-area = Agreement area
chart-official-line = Official low-water line
chart-clear-water = Clear water
chart-entry = Entry
chart-exit = Exit
chart-start = Start
chart-end = End
chart-timeline-title = Timeline of the verdicts and of the agreements needed. The table of stretches has the same data.
