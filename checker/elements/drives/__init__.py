"""What supplies, carries or takes power, gears apart: motors, loads, belts, chains, clutches, screws and ropes."""
