<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>meelezer</groupId><artifactId>peer</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.languagetool</groupId><artifactId>language-nl</artifactId><version>6.8</version></dependency>
    <dependency><groupId>org.languagetool</groupId><artifactId>languagetool-server</artifactId><version>6.8</version></dependency>
  </dependencies>
</project>
