apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: reporting
spec:
  replicas: 2
  serviceName: reporting
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-reporting}
  template:
    metadata:
      labels: {app.kubernetes.io/name: gradewatch-reporting}
    spec:
      containers:
        - name: service
          image: gradewatch/reporting:0.2.0
          env:
            - name: GRADEWATCH_DB_URL
              value: jdbc:postgresql://$(POSTGRES_SERVER)/gradewatch_reporting
            - name: GRADEWATCH_INGEST_URL
              value: http://ingest:8080
            - name: GRADEWATCH_DERIVATION_URL
              value: http://derivation:8080
            - name: GRADEWATCH_MONITORING_URL
              value: http://monitoring:8080
            - name: GRADEWATCH_PRIVATE_KEY
              value: /keys/private/private.pem
          # /q/health/ready covers the other three here, and one of them being down must not shut the front door.
          readinessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
          volumeMounts:
            - {name: private-key, mountPath: /keys/private, readOnly: true}
      volumes:
        - name: private-key
          secret:
            secretName: gradewatch-keys
            defaultMode: 288 # octal 440
            items:
              - {key: private.pem, path: private.pem}
---
apiVersion: v1
kind: Service
metadata:
  name: reporting
spec:
  selector: {app.kubernetes.io/name: gradewatch-reporting}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: reporting
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: gradewatch-reporting}
