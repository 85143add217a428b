"""How true the travel is: tolerances, a measured lead, the ball contact and the rigidity."""
