format: 1
title: A double star seen at a slant
topic: areal-velocity
level: intermediate

given:
  x: {from: 1.20e9, to: 2.40e9, step: 0.05e9, unit: km}
  y: {from: 4.0e8, to: 9.8e8, step: 0.2e8, unit: km}
  v_x: {from: -7.0, to: -3.0, step: 0.1, unit: km/s}
  v_y: {from: 4.0, to: 7.0, step: 0.1, unit: km/s}
  i: {from: 30, to: 56, step: 1, unit: deg}
require:
  - abs(i - pi/4) > 0.04  # or the sine would pass for the cosine
let:
  # The true orbit is tilted about the x axis. The student is told only the area of its outline.
  place: (x, y, y*tan(i))
  launch: (v_x, v_y, v_y*tan(i))
  GM: 1.2*norm(place)*dot(launch, launch)
  lap: 2*pi*sqrt((6*norm(place)/7)^3/GM)
  A: {value: lap*(x*v_y - y*v_x)/2, unit: km^2, figures: 3}

text: |
  A faint star orbits a bright one. We see only the orbit's projection on the plane of the sky,
  which we take as the $xy$ plane, with the bright star at the origin. On one night the faint star
  is at $x = {{ x }}$, $y = {{ y }}$, and its velocity across the sky, relative to the bright star,
  has the components $v_x = {{ v_x }}$ and $v_y = {{ v_y }}$. Its position and velocity along the
  line of sight are unknown.

parts:
  law:
    ask: |
      Write the rate at which the line between the stars sweeps out area on the sky, counting
      anticlockwise as positive, in terms of $x$, $y$, $v_x$ and $v_y$.
    formula: (x*v_y - y*v_x)/2
    in_terms_of: [x, y, v_x, v_y]
    mistakes:
      - formula: x*v_y - y*v_x
        name: ½ lost from the areal velocity
        hint: A cross product gives the area of a parallelogram.
      - formula: (y*v_x - x*v_y)/2
        name: cross product reversed
        hint: Try a star on the positive $x$ axis that moves in the $+y$ direction.
    solution: |
      In a time $dt$ the line sweeps a triangle with sides $(x, y)$ and $(v_x, v_y)\,dt$. The rate
      is the $z$ component of $\tfrac12\vec r\times\vec v$, which is ${{ law }}$.
  rate:
    ask: Find this rate.
    value: law
    unit: km^2/s
    mistakes:
      - value: sqrt((x^2 + y^2)*(v_x^2 + v_y^2))
        name: sine and ½ lost from r × v
        hint: The area does not come from the product of distance and speed.
    solution: Both terms are positive here, and the rate is ${{ rate }}$.
  steady:
    ask: How does this rate, as seen on the sky, change round the orbit?
    choice:
      - {text: 'It is constant, whatever the tilt of the orbit.', right: true}
      - text: It is constant only if the orbit is seen face on.
        hint: Does projection shrink one patch of a plane by more than another?
      - text: It is constant only if the true orbit is a circle.
        hint: Which property of the force does the law of areas need?
      - text: It is greatest where the stars look closest.
        hint: The line turns fastest there, but it is also shortest.
    solution: |
      The force is central, so the whole vector $\vec r\times\vec v$ is constant, and with it each
      component. The law of areas holds in any projection.
  T:
    ask: On the sky the orbit is an ellipse of area $A = {{ A }}$. Find the period.
    value: A/rate
    unit: yr
    carry: A/abs(rate)
    solution: |
      The area is swept once in each period, at a steady rate, so $T = {{ T }}$. We did not need
      to know the tilt.
  true_rate:
    ask: |
      The plane of the orbit turns out to make an angle of {{ i }} with the plane of the sky. Find
      the true areal velocity, in the plane of the orbit.
    value: rate/cos(i)
    unit: km^2/s
    mistakes:
      - value: rate*cos(i)
        name: projection applied the wrong way
        hint: Is a shadow on the sky larger or smaller than the area that casts it?
      - value: rate/sin(i)
        name: sine for cosine
        hint: What should you get for an orbit with no tilt?
    solution: |
      Projection shortens lengths in one direction by the cosine of the tilt, and so shrinks every
      area by that factor. Dividing by it gives ${{ true_rate }}$.

simulate:
  acceleration: -GM/r^2
  start: {position: place, velocity: launch}
  until: {t: lap/3}
  tolerance: 0.6%  # the area is stated to three figures
  expect:
    component(cross(position, velocity), 3)/2: rate
    area/t: true_rate
    radial_period: T
