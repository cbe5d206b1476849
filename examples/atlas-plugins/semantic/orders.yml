table: orders
description: One row for each order. The data is invented.
columns:
  region: Where it was sent
  total: Its value, in euros
