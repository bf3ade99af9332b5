version: 1
setup: profiles-standing
title: The train stands a few metres beyond its only balise group
given: {speed: 0km/h}
---
version: 1
setup: profiles-running
title: The train runs at 10 m/s
given: {speed: 36km/h}
notes:
  - $scale is the true length of a metre of the odometer, for places of the estimated front end. $v is the measured speed in m/s.
prepare:
  - let: {scale: $train_speed / $measured_speed, v: $measured_speed / 3.6km/h}
---
version: 1
setup: profiles-slow
title: The train runs at 5 m/s
given: {speed: 18km/h}
---
version: 1
setup: profiles-silent-rbc
title: The RBC answers nothing by itself
prepare:
  - rbc: {answers: false}
---
version: 1
setup: profiles-hauled
title: The train keeps to 5 m/s whatever its brakes do
given: {speed: 18km/h}
prepare:
  - move: {speed: 18km/h, hauled: true}
