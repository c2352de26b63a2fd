# One image per target: ingest, derivation, monitoring, reporting and cli. Build from the project's root:
#   docker build --file deploy/docker/Dockerfile --target ingest --tag gradewatch/ingest:0.2.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --projects distribution --also-make package

FROM eclipse-temurin:17-jre AS runtime
# A new volume takes the owner of the folder that it is mounted on.
RUN useradd --uid 10001 --user-group --create-home gradewatch \
  && install --directory --owner=10001 --group=10001 --mode=700 /keys/private /keys/public
USER 10001:10001
WORKDIR /opt/gradewatch

FROM runtime AS cli
ENV PATH=/opt/gradewatch:$PATH
COPY --from=build /source/gradewatch ./
COPY --from=build /source/cli/target/gradewatch-cli.jar cli/
COPY --from=build /source/cli/target/lib cli/lib
ENTRYPOINT ["gradewatch"]

FROM runtime AS service
ENV GRADEWATCH_HOST=0.0.0.0
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=55", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]

FROM service AS ingest
COPY --from=build /source/ingest-service/target/quarkus-app ./

FROM service AS derivation
COPY --from=build /source/derivation-service/target/quarkus-app ./

FROM service AS monitoring
COPY --from=build /source/monitoring-service/target/quarkus-app ./

FROM service AS reporting
COPY --from=build /source/reporting-service/target/quarkus-app ./
