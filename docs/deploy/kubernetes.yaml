# Set the image and the host name, and then:
#   kubectl create secret generic meelezer --from-literal=token="$(openssl rand -hex 24)"
#   kubectl apply -f docs/deploy/kubernetes.yaml
# Point an Ingress or Gateway that passes websockets and the Host header at the Service.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: meelezer
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app: meelezer}
  template:
    metadata:
      labels: {app: meelezer}
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 30 # the drain delay, and 15 seconds for the clients
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app: meelezer}
      containers:
        - name: meelezer
          image: registry.example.org/meelezer:latest
          args:
            - serve
            - --addr=:8081
            - --allow-host=meelezer.example.org
            - --log-format=json
            - --drain-delay=5s
            - --max-text=8
          env:
            - name: MEELEZER_TOKEN
              valueFrom:
                secretKeyRef: {name: meelezer, key: token}
            - name: GOMEMLIMIT
              value: 900MiB
          ports:
            - {name: http, containerPort: 8081}
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 2
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
            seccompProfile: {type: RuntimeDefault}
---
apiVersion: v1
kind: Service
metadata:
  name: meelezer
spec:
  selector: {app: meelezer}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: meelezer
spec:
  minAvailable: 1
  selector:
    matchLabels: {app: meelezer}
