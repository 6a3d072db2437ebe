# For macOS, Windows and other Linux systems. docs/building.md has the commands.

# The tools alone, which is also the devcontainer.
FROM debian:12 AS tools
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates make
WORKDIR /toplab
COPY emsdk-setup.sh versions.txt package.json package-lock.json ./
COPY cmake/fetch_commit.cmake cmake/
COPY scripts/setup scripts/setup
RUN ./emsdk-setup.sh lint
# A mounted checkout belongs to the host's user, and git would refuse it.
RUN git config --system safe.directory '*'

FROM tools
COPY . .
RUN make build
ENV TOPLAB_BIND=0.0.0.0
EXPOSE 8000
CMD ["make", "run"]
