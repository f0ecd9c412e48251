packages:
  - packages/*
  - apps/*
  - tests/*
