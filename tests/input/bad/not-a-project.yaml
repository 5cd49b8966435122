name: something else
