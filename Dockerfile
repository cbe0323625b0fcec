# docker build -t psalm-gate .                                 for CPUs
# docker build -t psalm-gate --build-arg TORCH=cu130 .         for NVIDIA GPUs; run it with --gpus all
# docker build -t psalm-gate --build-arg EXTRAS=s3,databricks .

# The full image has the compilers that a dependency without a wheel needs.
FROM python:3.11-bookworm AS build
ARG TORCH=cpu
ARG EXTRAS=
ENV PIP_NO_CACHE_DIR=1
COPY . /src
RUN /src/scripts/install.sh /opt/psalm-gate

FROM python:3.11-slim-bookworm
# Open to any user, so that `--user` can match the owner of a mounted folder.
RUN useradd --uid 10001 --home-dir /cache gate && install --directory --mode 1777 /cache /work
COPY --from=build /opt/psalm-gate /opt/psalm-gate
# torch asks for a user name, which an id given with `--user` does not have.
ENV PATH=/opt/psalm-gate/bin:$PATH HOME=/cache USER=gate PYTHONUNBUFFERED=1
USER 10001
WORKDIR /work
ENTRYPOINT ["psalm-gate"]
CMD ["--help"]
