models: [model.yaml]
set: [ocp-liquid.fit=cp1998]
composition: { c12: 0.5, ash: { fraction: 0.5, Z: 8, A: 16 } }
rho: 1e5:1e7:2
gamma: [50, 400]
columns: rho,T,P,cv,phase
by-term: true
