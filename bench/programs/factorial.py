product = 1
for n in range(50000, 0, -1):
    product *= n
print(product % 1000000007)
