# From the root of the repository:
#   docker build -f docs/deploy/Dockerfile -t meelezer .
#   docker run --rm -p 127.0.0.1:8081:8081 meelezer
FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG VERSION
RUN CGO_ENABLED=0 go build -trimpath -ldflags "-s -w -X main.version=$VERSION" -o /meelezer ./cmd/meelezer

FROM scratch
COPY --from=build /meelezer /src/LICENSE /src/docs/credits.md /
USER 65532:65532
EXPOSE 8081
ENTRYPOINT ["/meelezer"]
CMD ["serve", "--addr", ":8081", "--log-format", "json"]
