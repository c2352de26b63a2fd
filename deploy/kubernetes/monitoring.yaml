apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: monitoring
spec:
  replicas: 2
  serviceName: monitoring
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-monitoring}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gradewatch-monitoring}
    spec:
      containers:
        - name: service
          image: gradewatch/monitoring:0.2.0
          env:
            - name: GRADEWATCH_DB_URL
              value: jdbc:postgresql://$(POSTGRES_SERVER)/gradewatch_monitoring
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
---
apiVersion: v1
kind: Service
metadata:
  name: monitoring
spec:
  selector: {app.kubernetes.io/name: gradewatch-monitoring}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: monitoring
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-monitoring}
