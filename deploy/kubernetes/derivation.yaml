apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: derivation
spec:
  replicas: 2
  serviceName: derivation
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-derivation}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gradewatch-derivation}
    spec:
      containers:
        - name: service
          image: gradewatch/derivation:0.2.0
          env:
            - name: GRADEWATCH_DB_URL
              value: jdbc:postgresql://$(POSTGRES_SERVER)/gradewatch_derivation
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
---
apiVersion: v1
kind: Service
metadata:
  name: derivation
spec:
  selector: {app.kubernetes.io/name: gradewatch-derivation}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: derivation
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-derivation}
