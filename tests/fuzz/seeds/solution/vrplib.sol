Route #1: 2 3
Route #2: 4
Cost 18
