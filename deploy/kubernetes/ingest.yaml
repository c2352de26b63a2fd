apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: ingest
spec:
  replicas: 2
  serviceName: ingest
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-ingest}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gradewatch-ingest}
    spec:
      containers:
        - name: service
          image: gradewatch/ingest:0.2.0
          env:
            - name: GRADEWATCH_DB_URL
              value: jdbc:postgresql://$(POSTGRES_SERVER)/gradewatch_ingest
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
---
apiVersion: v1
kind: Service
metadata:
  name: ingest
spec:
  selector: {app.kubernetes.io/name: gradewatch-ingest}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: ingest
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-ingest}
