0 1 Mary
1 2 saw 0.2
1 2 met 1.6
2 3 a 0.1
2 3 <eps> 2.3
3 4 man 0.7
3 4 park 0.7
4
